/**
 * What a project's tests replace, and for whom. A mock changes what the modules that its test loads
 * get from one module, so it holds those imports and no others. {@link
 * dev.decant.mocks.ProjectMocks} finds the mocks, {@link dev.decant.mocks.MockGuard} says which
 * imports they hold, and {@code move} rewrites them.
 */
@NullMarked
package dev.decant.mocks;

import org.jspecify.annotations.NullMarked;
