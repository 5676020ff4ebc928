//! Which vector instructions the kernels may use.

use once_cell::sync::Lazy;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Level {
    Portable,
    /// AVX2, FMA, BMI, POPCNT and PCLMULQDQ.
    #[cfg(target_arch = "x86_64")]
    Avx2,
    /// All those, and VPCLMULQDQ.
    #[cfg(target_arch = "x86_64")]
    Vpclmul,
    /// All those, AVX-512 F, BW, DQ, VL, VBMI, VNNI and IFMA, and GFNI. Every known CPU that has the first of these has all.
    #[cfg(target_arch = "x86_64")]
    Avx512,
    #[cfg(target_arch = "aarch64")]
    Neon,
    /// NEON and the carry-less product, which comes with AES.
    #[cfg(target_arch = "aarch64")]
    Pmull,
}

/// An instruction set that this CPU has: holding one is the licence to use it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Isa(Level);

impl Isa {
    /// Every instruction set of this CPU, the portable one first.
    pub fn available() -> Vec<Self> {
        let mut found = vec![Self(Level::Portable)];
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("fma")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("popcnt")
            && is_x86_feature_detected!("pclmulqdq")
        {
            found.push(Self(Level::Avx2));
            if is_x86_feature_detected!("vpclmulqdq") {
                found.push(Self(Level::Vpclmul));
                if is_x86_feature_detected!("avx512f")
                    && is_x86_feature_detected!("avx512bw")
                    && is_x86_feature_detected!("avx512dq")
                    && is_x86_feature_detected!("avx512vl")
                    && is_x86_feature_detected!("avx512vbmi")
                    && is_x86_feature_detected!("avx512vnni")
                    && is_x86_feature_detected!("avx512ifma")
                    && is_x86_feature_detected!("gfni")
                {
                    found.push(Self(Level::Avx512));
                }
            }
        }
        #[cfg(target_arch = "aarch64")]
        if std::arch::is_aarch64_feature_detected!("neon") {
            found.push(Self(Level::Neon));
            if std::arch::is_aarch64_feature_detected!("aes") && std::arch::is_aarch64_feature_detected!("pmull") {
                found.push(Self(Level::Pmull));
            }
        }
        found
    }

    /// The best one, unless the environment variable `DRINFELD_ISA` names another that is available.
    pub fn current() -> Self {
        static CURRENT: Lazy<Isa> = Lazy::new(|| {
            let (available, wanted) = (Isa::available(), std::env::var("DRINFELD_ISA").unwrap_or_default());
            *available.iter().find(|isa| isa.name() == wanted).unwrap_or(&available[available.len() - 1])
        });
        *CURRENT
    }

    pub fn name(self) -> &'static str {
        match self.0 {
            Level::Portable => "portable",
            #[cfg(target_arch = "x86_64")]
            Level::Avx2 => "avx2",
            #[cfg(target_arch = "x86_64")]
            Level::Vpclmul => "avx2+vpclmulqdq",
            #[cfg(target_arch = "x86_64")]
            Level::Avx512 => "avx512+vpclmulqdq",
            #[cfg(target_arch = "aarch64")]
            Level::Neon => "neon",
            #[cfg(target_arch = "aarch64")]
            Level::Pmull => "neon+pmull",
        }
    }

    /// Whether its registers have 512 bits.
    pub(super) fn has_wide_registers(self) -> bool {
        #[cfg(target_arch = "x86_64")]
        return self.0 == Level::Avx512;
        #[cfg(not(target_arch = "x86_64"))]
        false
    }

    pub(super) fn level(self) -> Level {
        self.0
    }
}
