#pragma once

#include "values/board_values.hpp"
