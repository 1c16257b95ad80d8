//! Checking a certificate that was made elsewhere.

use super::Eliminator;
use crate::certificate::Certificate;
use crate::checker::Verdict;
use crate::context::Result;

impl Eliminator {
    /// Like [`Certificate::check_within`] with these limits, but it also stops when the monitor is cancelled, and refuses
    /// a step that would not fit in the memory that the system has left. The other options play no part.
    pub fn check(&self, certificate: &Certificate) -> Result<Verdict> {
        self.settings.begin("checking", 0);
        self.settings.within_available_memory().check(certificate)
    }
}
