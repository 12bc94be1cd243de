/**
 * Synthetic registries whose true values are known. {@link org.sojourn.simulate.SyntheticRegistry} draws them in
 * memory, and {@link org.sojourn.simulate.RegistryFiles} writes them out.
 *
 * <p>All arithmetic goes through {@code FastMath}, which is plain Java, so a seed gives the same women on any machine.
 */
package org.sojourn.simulate;
