# Warnings and sanitizers, for every target of this project.
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(-Wall -Wextra -Wpedantic)
  if(IGRAPHSBM_WERROR)
    add_compile_options(-Werror)
  endif()
  if(IGRAPHSBM_SANITIZE)
    add_compile_options(-fsanitize=${IGRAPHSBM_SANITIZE} -fno-sanitize-recover=all
                        -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${IGRAPHSBM_SANITIZE})
  endif()
endif()
