/** The settings of a request as the stages read them, and the check of those settings. */
@NullMarked
package dev.cleave.engine.request;

import org.jspecify.annotations.NullMarked;
