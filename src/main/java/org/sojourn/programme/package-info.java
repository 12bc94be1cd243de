/** Invitations, past and planned, coded as programme components. Start at {@link org.sojourn.programme.Schedule}. */
package org.sojourn.programme;
