#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    diskcover_tests::certificates(bytes);
});
