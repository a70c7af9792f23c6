"use strict";
const require_core = require("./core.js");
// src/findings/panel-words.ts
const PRIORITIES = {
	major: "P0",
	moderate: "P1",
	minor: "P2"
};
const PANEL_WORDS = {
	en: {
		labels: {
			place: "Place: ",
			problem: "Problem: ",
			effect: "Effect on the decision: ",
			remedy: "Fix: ",
			check: "To check the fix: ",
			see: "See also: ",
			strengths: "Strengths: "
		},
		headings: {
			title: "Panel review",
			consensus: "Consensus",
			others: "Other issues, by panel",
			own: "Each panel's own review",
			grade: "Grade (unofficial)",
			audit: "The static audit",
			coverage: "Coverage",
			order: "Order of edits"
		},
		sentences: {
			caveat: "Models wrote this review, and no funder has seen it. Code checked its quotes; its judgement is yours to check.",
			none: "None.",
			lone: "Only one panel gave a review, so there is no consensus and nothing was raised a level.",
			lost: "It was lost, and the others count.",
			unofficial: "This is a model's guess. It is not the funder's grade, and does not predict it.",
			agreed: "Several models agree.",
			blockers: "Mend the blockers of the static audit.",
			unchecked: "Incomplete: some issues could not be checked, and stand only in the panels' own reviews.",
			noOrder: "There is no P0 or P1 to mend."
		},
		names: {
			"fund-if-possible": "fund if possible",
			unchecked: "not checked"
		},
		space: " ",
		columns: [
			"Criterion",
			"Weight",
			"Of 10"
		],
		panel: (number) => `Panel ${number}`,
		raisedBy: (panels, isConsensus) => `${isConsensus ? "A consensus of" : "Raised by"} panel${panels.length > 1 ? "s" : ""} ${require_core.listed(panels.map(String))}.`,
		risen: (from) => `Raised from ${from}.`,
		unsourced: (items) => `(The model's own, not in the proposal: ${items}.)`,
		headline: (heard, asked, levels, agreed) => `${heard < asked ? `${heard} of ` : ""}${require_core.counted(asked, "panel")}: ${require_core.listed(levels.map((level) => level.join(" "))) || "no issues"}${agreed > 0 ? `, ${agreed} by consensus` : ""}.`,
		quorum: (panels) => `An issue that ${panels} or more panels raise is a consensus, and rises one level.`,
		score: (score, advice) => `Unofficial score: ${score} of 100. The panels advise: ${advice.join("; ")}.`
	},
	zh: {
		labels: {
			place: "位置：",
			problem: "问题：",
			effect: "对评审结论的影响：",
			remedy: "修改建议：",
			check: "如何验证：",
			see: "另见：",
			strengths: "优点："
		},
		headings: {
			title: "专家组评审报告",
			consensus: "共识问题",
			others: "其他问题（按专家组）",
			own: "各专家组的独立意见",
			grade: "评分（非官方）",
			audit: "静态检查",
			coverage: "评审范围",
			order: "建议的修改顺序"
		},
		sentences: {
			caveat: "本报告由模型生成，与资助机构无关。引文已由程序与原文核对，评审意见请自行判断。",
			none: "无。",
			lone: "只有一个专家组给出意见，因此没有共识问题，也不提升任何问题的级别。",
			lost: "该组未能完成评审，其余各组的意见仍然有效。",
			unofficial: "以下仅为模型的估计，不是资助机构的评分，也不能预测评审结果。",
			agreed: "多个模型意见一致。",
			blockers: "先处理静态检查中的阻断项。",
			unchecked: "评审未完成：部分问题未经复核，仅见于各组的独立意见。",
			noOrder: "没有需要处理的 P0 或 P1 问题。"
		},
		names: {
			innovation: "创新性",
			hypothesis: "科学假说",
			method: "研究方法",
			foundation: "研究基础",
			team: "研究团队",
			outcomes: "预期成果",
			strict: "严格评审",
			constructive: "建设性评审",
			fund: "建议资助",
			"fund-if-possible": "可资助",
			decline: "不予资助",
			trivial: "复核认为无关紧要",
			refuted: "复核未予采纳",
			unchecked: "未经复核"
		},
		space: "",
		columns: [
			"评审维度",
			"权重",
			"得分（满分 10）"
		],
		panel: (number) => `第 ${number} 组`,
		raisedBy: (panels, isConsensus) => `第 ${panels.join("、")} 组${isConsensus ? "的共识" : "提出"}。`,
		risen: (from) => `由 ${from} 提升。`,
		unsourced: (items) => `（以下内容出自模型，申请书中没有：${items}。）`,
		headline: (heard, asked, levels, agreed) => `${asked} 个专家组${heard < asked ? `中有 ${heard} 组完成评审` : ""}：${levels.map(([count, level]) => `${level} 问题 ${count} 个`).join("，") || "未发现问题"}${agreed > 0 ? `，其中 ${agreed} 个为共识` : ""}。`,
		quorum: (panels) => `至少 ${panels} 个专家组提出的问题为共识问题，级别提升一级。`,
		score: (score, advice) => `非官方评分：${score} 分（满分 100）。各组建议：${advice.join("；")}。`
	}
};
Object.defineProperty(exports, "PANEL_WORDS", {
	enumerable: true,
	get: function() {
		return PANEL_WORDS;
	}
});
Object.defineProperty(exports, "PRIORITIES", {
	enumerable: true,
	get: function() {
		return PRIORITIES;
	}
});
