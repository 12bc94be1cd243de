/**
 * The course of the disease before diagnosis, and the deaths that follow from it with and without screening. Start at
 * {@link org.sojourn.analysis.naturalhistory.model.NaturalHistory}.
 */
package org.sojourn.analysis.naturalhistory.model;
