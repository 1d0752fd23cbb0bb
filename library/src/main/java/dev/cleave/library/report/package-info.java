/**
 * The HTML report: one file that holds the thinned series, their results, and the script that draws them.
 *
 * <p>The page is the template {@code page.jte}, and its scripts are among the resources. Users' text reaches it only
 * through the template's escaping, or inside the Base64 payload and from there as text nodes.
 *
 * <p>Of this module it may use {@code gate}, {@code input} and {@code output}.
 */
@NullMarked
package dev.cleave.library.report;

import org.jspecify.annotations.NullMarked;
