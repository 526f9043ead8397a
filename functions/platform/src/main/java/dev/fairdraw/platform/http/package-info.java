/**
 * The edge: API Gateway's events (HTTP API, payload 2.0), problem responses and the request log.
 */
@NullMarked
package dev.fairdraw.platform.http;

import org.jspecify.annotations.NullMarked;
