#pragma once

#include "results/step_value.hpp"
