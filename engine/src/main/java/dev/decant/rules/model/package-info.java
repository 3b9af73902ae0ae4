/** What all rules are made of: patterns, templates, callbacks and the file that they edit. */
@NullMarked
package dev.decant.rules.model;

import org.jspecify.annotations.NullMarked;
