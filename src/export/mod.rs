//! Certificates for other tools to verify.
