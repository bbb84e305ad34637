/* Lays the code that opens the home screen side by side. Linux maps a program in blocks of 64 KB
   or more, so a few hundred small functions, left scattered, bring half of the binary into memory.
   The patterns match mangled names. One that matches nothing does no harm, and `cargo bench` shows
   the effect. */
SECTIONS {
  .text.home : {
    *(.text.*subproblem3cli4main* .text.*subproblem3cli8dispatch*)
    *(.text.*2ui3app* .text.*2ui4home* .text.*ui..home..* .text.*2ui8terminal* .text.*2ui4keys*)
    *(.text.*2ui4text* .text.*2ui6canvas* .text.*2ui6screen* .text.*7widgets6scroll*)
    *(.text.*6lesson6course* .text.*6lesson8settings* .text.*8markdown12front_matter*)
    *(.text.*subproblem7mastery* .text.*subproblem8progress* .text.*8notation5ascii*)
    *(.text.*erased..Listed* .text.*toml* .text.*serde_core2de* .text.*crossterm*)
    *(.text.*ratatui* .text.*signal_hook* .text.*unicode_width* .text.*include_dir*)
  }
} INSERT BEFORE .text;
