//! Claims that rest on two-polynomial evidence: subresultants, root polynomials, common roots.

#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) enum Claim {}
