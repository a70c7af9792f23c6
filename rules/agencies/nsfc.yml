# docs/proposals.md explains every key.
version: 1
sources:
  form-2026: The 2026 forms for General, Young and Regional projects, as copied in huangwb8/ChineseResearchLaTeX
  form-2025: The 2025 form for General projects, as copied there and set in Ruzim/NSFC-application-template-latex
  community: Applicants' advice in huangwb8/ChineseResearchLaTeX; check it against the year's guide

schemes:
  - ids: [nsfc, nsfc-general, nsfc-young]
    year: 2026
    name: NSFC
    source: form-2026
    standing: second-hand
    references-count: true
    form-lines: [报告正文, 参照以下提纲撰写, 请勿删除或改动下]
    limit:
      amount: 30 pages
      note: The form says "in principle".
    advised:
      - { amount: 28 pages, source: community }
    sections:
      - title: （一）立项依据
        also: [项目的立项依据]
        advised:
          - { amount: 8000-10000 CJK characters, source: community }
          - { amount: 6-10 pages, source: community }
      - title: （二）研究内容
        advised:
          - { amount: 12000-15000 CJK characters, source: community }
          - { amount: 12-15 pages, source: community }
      - title: （三）研究基础
        advised:
          - { amount: 5000-6000 CJK characters, source: community }
          - { amount: 5-8 pages, source: community }
        sections:
          - title: 1．研究基础与可行性分析
          - &conditions { title: 2．工作条件 }
          - &current { title: 3．正在承担的与本项目相关的科研项目情况 }
          - &completed { title: 4．完成国家自然科学基金项目情况 }
      - title: （四）其他需要说明的情况
        also: [其它需要说明的情况]
        sections:
          - &other-types { title: 1．申请人同年申请不同类型的国家自然科学基金项目情况, required: expected }
          - &same-year
            title: 2．具有高级专业技术职务（职称）的申请人或者主要参与者是否存在同年申请…
            also: [具有高级专业技术职务（职称）的申请人是否存在同年申请…]
            required: expected
          - &under-way
            title: 3．具有高级专业技术职务（职称）的申请人或者主要参与者是否存在与正在承担…
            also: [具有高级专业技术职务（职称）的申请人是否存在与正在承担…]
            required: expected
          - title: 4．申请人和主要参与者同年以不同专业技术职务…
            also: [同年以不同专业技术职务…, 申请人同年以不同专业技术职务…]
            required: expected
          - title: 申请人在撰写本申请书时使用生成式人工智能的情况…
            also: [生成式人工智能使用情况, 生成式人工智能使用声明]
            required: reminder
            shown-by: [生成式人工智能, 生成式AI]
            note: The first 2026 form asked how generative AI was used, and its second version does not. If you used any, check the year's guide.
          - &other { title: 5．其他, also: [其它], required: expected }

  - ids: [nsfc, nsfc-general, nsfc-young, nsfc-regional]
    year: 2025
    name: NSFC
    source: form-2025
    standing: second-hand
    references-count: true
    form-lines: [报告正文, 参照以下提纲撰写, 请勿删除或改动下]
    sections: &three-parts
      - title: （一）立项依据与研究内容
        advised: [8000 CJK characters]
        sections:
          - { title: 1．项目的立项依据, also: [立项依据] }
          - title: 2．项目的研究内容、研究目标，以及拟解决的关键科学问题
            also: [研究内容、研究目标，以及拟解决的关键科学问题]
          - title: 3．拟采取的研究方案及可行性分析
          - title: 4．本项目的特色与创新之处
          - { title: 5．年度研究计划及预期研究结果, also: [年度研究计划及预期研究成果] }
      - title: （二）研究基础与工作条件
        sections: [{ title: 1．研究基础 }, *conditions, *current, *completed]
      - title: （三）其他需要说明的情况
        also: [其它需要说明的情况, 其他需要说明的问题]
        sections:
          - *other-types
          - *same-year
          - *under-way
          - title: 4．同年以不同专业技术职务…
            also: [申请人和主要参与者同年以不同专业技术职务…, 申请人同年以不同专业技术职务…]
            required: expected
          - *other

  # The Regional fund kept the outline of 2025.
  - ids: [nsfc-regional]
    year: 2026
    name: NSFC Regional
    source: form-2026
    standing: second-hand
    references-count: true
    form-lines: [报告正文, 参照以下提纲撰写, 请勿删除或改动下]
    sections: *three-parts
