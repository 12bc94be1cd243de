/** Which features at diagnosis predict death. Start at {@link org.sojourn.analysis.prognosis.model.Prognosis}. */
package org.sojourn.analysis.prognosis.model;
