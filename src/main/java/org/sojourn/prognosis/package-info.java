/** Which features at diagnosis predict death. Start at {@link org.sojourn.prognosis.Prognosis}. */
package org.sojourn.prognosis;
