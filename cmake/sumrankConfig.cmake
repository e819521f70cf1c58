include("${CMAKE_CURRENT_LIST_DIR}/SumrankDependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/sumrankTargets.cmake")
