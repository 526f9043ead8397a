/**
 * A transparency log in C2SP's formats. It knows nothing of games, storage or HTTP.
 *
 * <p>A log is a list that only grows. Its entries are the leaves of an RFC 6962 {@link
 * dev.fairdraw.core.tlog.Tree}, and its key signs the tree's size and root as a {@link
 * dev.fairdraw.core.tlog.Checkpoint}. A {@link dev.fairdraw.core.tlog.Proof} is the path from one
 * entry to such a root:
 *
 * <pre>
 * c2sp.org/tlog-proof@v1
 * index 1
 * (the hash of entry 0, in base64)
 *
 * games.example.com/register/0a1b2c3d
 * 2
 * (the root, in base64)
 *
 * — games.example.com/register/0a1b2c3d (the key's id and its signature, in base64)
 * </pre>
 *
 * <p>Readers fetch the hashes and the entries in {@link dev.fairdraw.core.tlog.Tile}s of 256.
 */
@NullMarked
package dev.fairdraw.core.tlog;

import org.jspecify.annotations.NullMarked;
