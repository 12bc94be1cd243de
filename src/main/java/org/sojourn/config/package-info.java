/**
 * A YAML or JSON configuration to typed settings. Start at {@link org.sojourn.config.ConfigurationReader}.
 *
 * <p>Each section has a small class that asks a {@code Setting} for its keys. A key that nobody asked for is reported
 * as unknown, so no list of keys is kept.
 */
package org.sojourn.config;
