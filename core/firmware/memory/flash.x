/* Lays out only what a board would keep in flash, so that check.sh can measure it. */
SECTIONS {
  .text : { *(.text .text.* .rodata .rodata.* .srodata .srodata.*) }
  /DISCARD/ : { *(.ARM.exidx .ARM.exidx.* .eh_frame) }
}
