#pragma once

#include "results/result_values.hpp"
