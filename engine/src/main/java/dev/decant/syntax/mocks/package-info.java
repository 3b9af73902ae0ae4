/**
 * The calls by which a test replaces a module or its members. {@link
 * dev.decant.syntax.mocks.MockApis} is the one list of the tools and their functions; {@code
 * dev.decant.mocks} works out what the calls mean for a program.
 */
@NullMarked
package dev.decant.syntax.mocks;

import org.jspecify.annotations.NullMarked;
