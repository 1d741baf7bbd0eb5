#pragma once

#include "values/names.hpp"
