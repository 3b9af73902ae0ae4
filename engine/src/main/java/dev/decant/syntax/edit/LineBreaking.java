package dev.decant.syntax.edit;

/**
 * How a formatter lays out an import: on one line if that fits, else with a line for each name.
 *
 * @param trailingComma whether the last of those names has a comma
 */
public record LineBreaking(int width, boolean trailingComma) {}
