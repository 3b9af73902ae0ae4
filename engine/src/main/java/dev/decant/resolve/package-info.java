/**
 * From specifiers to files ({@link dev.decant.resolve.Resolver}) and back ({@link
 * dev.decant.resolve.Specifiers}), with the manifests and tsconfigs that decide both.
 */
@NullMarked
package dev.decant.resolve;

import org.jspecify.annotations.NullMarked;
