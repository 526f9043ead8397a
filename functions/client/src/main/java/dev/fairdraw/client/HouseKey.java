package dev.fairdraw.client;

import dev.fairdraw.core.VerifyingKey;

/** A key that the service says it signs with, or once did. */
public record HouseKey(VerifyingKey key, boolean retired) {}
