# A toolchain file for the micro:bit's Cortex-M0, with no C library. Programs run in QEMU.

set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR arm)
set(CMAKE_C_COMPILER arm-none-eabi-gcc)
set(CMAKE_C_FLAGS_INIT "-mthumb -mcpu=cortex-m0 -ffreestanding")
set(CMAKE_EXE_LINKER_FLAGS_INIT -nostdlib)
set(CMAKE_C_STANDARD_LIBRARIES -lgcc)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_CROSSCOMPILING_EMULATOR qemu-system-arm -M microbit -display none -monitor none
  -serial none -semihosting -kernel)
