/** Drafts a configuration from a user's own files. */
package org.sojourn.starter;
