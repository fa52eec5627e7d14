#pragma once

namespace grasp {

/// GLib, which Pango uses, aborts when it gets no memory or no thread, and no exception can pass
/// through it. After this call GLib calls `end` with its message instead, on any thread. `end` must
/// not return.
void on_glib_exhaustion(void (*end)(const char* message));

}  // namespace grasp
