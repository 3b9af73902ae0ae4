package dev.decant.graph.effects;

import dev.decant.graph.Module;
import dev.decant.text.Place;

/**
 * A binding of another module that may be read while a module loads.
 *
 * @param place the top-level code of the loading module that leads to the read
 * @param owner the module that gives the binding its value
 */
public record Read(Place place, String name, Module owner) {}
