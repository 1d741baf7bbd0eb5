#pragma once

#include "values/choices.hpp"
