/** The command line: commands and output formats, shared by both builds. */
@NullMarked
package dev.decant.cli;

import org.jspecify.annotations.NullMarked;
