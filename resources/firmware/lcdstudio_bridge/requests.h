#pragma once

/// Does what the host's frames ask, and answers them.
namespace requests {

/// Announces the bridge, so that the host need not guess when the boot loader has finished.
void begin();
/// At most one frame.
void serve();

} // namespace requests
