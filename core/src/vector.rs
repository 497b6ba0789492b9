//! Choosing wider instructions at run time: the crate's only unsafe code.

/// Runs `work`, compiled for AVX2 and the bit instructions of the same era if the processor has
/// them. Only code inlined into `work` gains, so mark the closure and its kernels
/// `#[inline(always)]`. Results are the same either way.
#[inline(always)]
pub(crate) fn widest<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    {
        cpufeatures::new!(wide, "avx2", "bmi1", "bmi2", "popcnt");

        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        fn with_avx2<R>(work: impl FnOnce() -> R) -> R {
            work()
        }

        if wide::get() {
            // SAFETY: the processor has just reported every feature that `with_avx2` enables.
            #[allow(unsafe_code)]
            return unsafe { with_avx2(work) };
        }
    }
    work()
}
