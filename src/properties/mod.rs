//! The properties that the fuzz targets and the seeded tests share.

pub mod factors;
pub mod system;
