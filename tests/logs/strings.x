/* What defmt's own script does, as an addition to the linker's usual one. Index 0 is reserved. */
EXTERN(__defmt_default_timestamp);
PROVIDE(_defmt_timestamp = __defmt_default_timestamp);

SECTIONS
{
  .defmt 1 (INFO) :
  {
    . = 1;
    KEEP(*(.defmt.*));
  }
}
INSERT AFTER .comment;
