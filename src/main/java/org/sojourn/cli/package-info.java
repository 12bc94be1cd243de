/** The command line, on top of {@link org.sojourn.Sojourn}. */
package org.sojourn.cli;
