/**
 * Turns results into a document. {@link org.sojourn.evaluation.Report} calls one class for each section; each writes into a
 * {@code Draft}, which also gathers its key findings, limits, methods and checks.
 */
package org.sojourn.report;
