#pragma once

#include "engine/model/project.h"

/// These put the parts of an interface into words, for someone who does not have the project.
namespace lcd {

/// Gives a text such as "5.0°C to 30.0°C, in steps of 0.5", or the options of a choice.
QString describeRange(const Variable &variable);

/// Gives what the firmware starts with, for each member.
QString describeStart(const Variable &variable);

/// Each of these is empty for one that does nothing, or is not set.
QString describeResponse(const Response &response, const Variables &variables);
QString describeCondition(const Condition &condition, const Variables &variables);

/// Gives what the entry does, and when it is hidden or locked.
QString describeEntry(const MenuEntry &entry, const Variables &variables);

} // namespace lcd
