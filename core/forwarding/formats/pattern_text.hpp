#pragma once

#include "prose/pattern_text.hpp"
