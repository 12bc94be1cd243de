/**
 * The course of the disease before diagnosis, and the deaths that follow from it with and without screening. Start at
 * {@link org.sojourn.naturalhistory.NaturalHistory}.
 */
package org.sojourn.naturalhistory;
