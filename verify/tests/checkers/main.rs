//! `check` and the certificate checker. These tests are in this package so that mutation testing
//! has little to rebuild.

mod answers;
mod certificates;
mod common;
mod traces;
