#pragma once

#include <functional>

namespace lcd {

/// Long work calls this now and then with how much is done, from 0 to 1. It may throw Cancelled.
using Progress = std::function<void(double)>;

struct Cancelled
{
};

} // namespace lcd
