/** The nouns: cases, population, invitations and life table. Start at {@link org.sojourn.registry.Registry}. */
package org.sojourn.registry;
