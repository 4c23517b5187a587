/* The interpreter has the first 64 KB of flash, and the image the rest. */
MEMORY {
  flash (rx) : ORIGIN = 0, LENGTH = 64K
  ram (rw) : ORIGIN = 0x20000000, LENGTH = 64K
}
ENTRY(reset)

image_file = 0x10000;
ram_start = ORIGIN(ram);
stack_top = ORIGIN(ram) + LENGTH(ram);
free_end = stack_top - 512;

SECTIONS {
  .text : { KEEP(*(.vectors)) *(.text*) *(.rodata*) } > flash
  .data : { *(.data*) } > ram
  .bss : { *(.bss*) *(COMMON) . = ALIGN(8); free_start = .; } > ram
}
ASSERT(SIZEOF(.data) == 0, "nothing copies initialised data to RAM")
