#pragma once

#include "prose/step_text.hpp"
