/** The report and the brief as Word files (ECMA-376, transitional), for offices that edit before they publish. */
package org.sojourn.render.word;
