/** The script of {@code fairdraw demo}. */
@NullMarked
package dev.fairdraw.cli.demo;

import org.jspecify.annotations.NullMarked;
