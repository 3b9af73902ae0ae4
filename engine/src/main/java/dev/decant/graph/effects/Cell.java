package dev.decant.graph.effects;

/** A variable or property, with all that its owner may have put in it. */
final class Cell {
  Value value = Value.NONE;
}
